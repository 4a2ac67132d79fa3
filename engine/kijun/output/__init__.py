"""Results as documents, and documents as terminal text, CSV, Excel and HTML."""
