"""What no plugin can save: moving a job's data through PyQGIS, in the barest loops."""

from qgis.core import QgsFeature, QgsFeatureSink, QgsGeometry, QgsProcessingContext, QgsProcessingUtils


def writing(model, destination="memory:"):
    """An action that hands QGIS the rows of this layer, which are made ready beforehand."""
    rows = [(feature.geometry().asWkb().data(), feature.attributes()) for feature in model.getFeatures()]
    fields, kind, crs = model.fields(), model.wkbType(), model.crs()

    def write():
        context, feature, geometry = QgsProcessingContext(), QgsFeature(fields), QgsGeometry()
        sink, _ = QgsProcessingUtils.createFeatureSink(destination, context, fields, kind, crs)
        add, fast = sink.addFeature, QgsFeatureSink.Flags(QgsFeatureSink.Flag.FastInsert)
        for wkb, attributes in rows:
            geometry.fromWkb(wkb)
            feature.setGeometry(geometry)
            feature.setAttributes(attributes)
            add(feature, fast)

    return write


def fetch_values(features):
    row = QgsFeature()
    advance, values = features.nextFeature, row.attributes
    while advance(row):
        values()
