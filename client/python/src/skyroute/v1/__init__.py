"""The messages of router.proto, as `generate` writes them."""
