"""What every layer stands on: errors, progress, threads and the machine's resources."""
