"""Fast Kriging, a QGIS Processing plugin.

Copyright the Fast Kriging developers. This is free software under the GNU General Public License, version 2 or, at
your option, any later version. See the file LICENSE.
"""


def classFactory(iface: object) -> object:
    """Return the plugin. QGIS is imported only here, so that tools can import this folder without it."""
    from .plugin import FastKrigingPlugin

    return FastKrigingPlugin(iface)
