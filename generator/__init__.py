"""From a template to a plan, a variant, its working, and papers."""
