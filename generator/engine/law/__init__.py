"""The model of the rules, and the mask that they give a station."""
