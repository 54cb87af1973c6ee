"""The HTTP service: a JSON API over the bundle, and the site with its forms."""
