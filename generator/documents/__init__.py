"""Papers, solutions and other pages: composed once as blocks, then set by Typst, LaTeX or a browser."""
