# The data model of private query shortcuts. The web page adds it by itself where its user may add types. Otherwise:
#   grazer model sync config/query_template_datamodel.yml
UserTemplate:
  obligatory_properties:
    Query: {datatype: TEXT}
    templateDescription: {datatype: TEXT}
