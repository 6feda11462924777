"""What the site, the terminal and worksheets share: problems, their variants, readings and hints."""
