"""The practice site. A link holds all that a request needs, so the server stores nothing."""
