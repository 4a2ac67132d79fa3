"""What every other package stands on: wording, errors, notes, units, size limits and files."""
