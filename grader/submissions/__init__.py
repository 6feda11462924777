"""From the files that markers have to one set of answers for each student."""
