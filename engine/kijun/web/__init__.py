"""The local page behind `kijun serve`."""
