Image:
  recommended_properties:
    source_file: {datatype: FILE}
    image_width: {datatype: INTEGER}
    image_height: {datatype: INTEGER}
    device_model: {datatype: TEXT}
    software: {datatype: TEXT}
    acquired: {datatype: DATETIME}
    channels: {datatype: LIST<TEXT>}
    magnification: {datatype: DOUBLE}
    slices: {datatype: INTEGER}
    frames: {datatype: INTEGER}
    pixel_size: {datatype: DOUBLE}
    detector: {datatype: TEXT}
    beam_voltage: {datatype: DOUBLE}
    working_distance: {datatype: DOUBLE}
