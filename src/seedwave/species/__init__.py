"""From a plant's measured seed distances to a forecast of its spread. See docs/species.md."""
