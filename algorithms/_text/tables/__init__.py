"""Text tables as people save them: from bytes to text, to rows, to typed columns, to points."""
