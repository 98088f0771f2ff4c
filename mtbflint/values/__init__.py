"""One small grammar for each kind of value. Each reads the whole text or refuses it."""
