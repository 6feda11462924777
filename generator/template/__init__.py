"""Template files: finding, validating and compiling them."""
