"""OUTPUT_REPORT: one HTML page that needs no network."""
