"""A class's PDFs, put together from pieces that Typst sets once for all its students."""
