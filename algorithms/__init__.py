"""Everything that imports QGIS. The public interface is the Processing algorithms; no Python name here is public."""
