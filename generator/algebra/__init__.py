"""Expression trees: reading, evaluating and rearranging them."""
