"""Programs that use `kriging_core` without QGIS. Run each as a module from the checkout."""
