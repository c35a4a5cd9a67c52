"""Judging a measured spectrum against a mask."""
