"""The desktop's toolbar, menu and variogram window."""
