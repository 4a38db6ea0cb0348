"""The toolbox entries. Their ids, parameters and outputs are public; the Python names here are not."""
