"""Tools for developing the plugin. They are not part of it."""
