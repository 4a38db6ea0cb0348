"""The steps of a run, one in each file. `_workflows/recipes.py` puts them in order."""
