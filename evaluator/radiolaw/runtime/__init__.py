"""What compiled rules run on. It uses the standard library only, and knows no law."""
