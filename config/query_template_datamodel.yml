# What a store needs so that users can keep query shortcuts of their own:
#   grazer model sync config/query_template_datamodel.yml
UserTemplate:
  obligatory_properties:
    Query: {datatype: TEXT}
    templateDescription: {datatype: TEXT}
