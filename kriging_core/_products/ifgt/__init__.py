"""METHOD=ifgt: the improved fast Gauss transform."""
