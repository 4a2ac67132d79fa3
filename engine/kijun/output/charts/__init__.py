"""What each chart shows. Series differ by dash, marker or hatch as well as by colour, so they read in greyscale."""
