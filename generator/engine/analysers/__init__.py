"""Instruments' file formats."""
