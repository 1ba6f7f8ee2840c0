package dev.grazer.convert.draft.survey;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The part of an instrument file's header that a draft may take. */
final class HeaderChoice {
    /** Only what is named here is drafted, so that no tag about a patient, staff, an institution or a place ever is. */
    private static final Set<String> DICOM = Set.of(
            "Modality",
            "Manufacturer",
            "ManufacturerModelName",
            "SeriesDescription",
            "ProtocolName",
            "SeriesNumber",
            "InstanceNumber",
            "SeriesInstanceUID",
            "Rows",
            "Columns",
            "NumberOfFrames",
            "PixelSpacing",
            "SliceThickness",
            "MagneticFieldStrength",
            "RepetitionTime",
            "EchoTime",
            "FlipAngle",
            "KVP");

    private static final Set<String> NIFTI = Set.of("dim", "pixdim", "bitpix", "xyzt_units");
    private static final Set<String> IMAGE = Set.of("ImageWidth", "ImageLength", "Make", "Model", "Software");
    private static final Pattern FITS_LAYOUT =
            Pattern.compile("SIMPLE|EXTEND|BSCALE|BZERO|CHECKSUM|DATASUM|COMMENT|HISTORY");
    private static final Pattern POSITION = Pattern.compile("(?i).*gps.*");

    private HeaderChoice() {}

    static MappingValue of(MappingValue header) {
        Map<String, Value> chosen = new LinkedHashMap<>();
        Value format = header.value(0);
        chosen.put("format", format);
        switch (format.text()) {
            case "DICOM" -> chosen.putAll(entries(header, DICOM::contains));
            case "NIfTI" -> chosen.putAll(entries(header, NIFTI::contains));
            case "NetCDF" ->
                chosen.put(
                        "attributes",
                        MappingValue.of(entries(header.get("attributes").orElseThrow(), name -> true)));
            case "FITS" -> {
                Value primary =
                        ((ListValue) header.get("hdus").orElseThrow()).items().get(0);
                Value keywords = MappingValue.of(
                        entries(primary, FITS_LAYOUT.asMatchPredicate().negate()));
                chosen.put(new FieldName("hdus", FieldName.Access.LIST).key(), MappingValue.of(Map.of("0", keywords)));
            }
            default -> chosen.putAll(entries(header, IMAGE::contains));
        }
        return MappingValue.of(chosen);
    }

    private static Map<String, Value> entries(Value mapping, Predicate<String> isWanted) {
        MappingValue all = (MappingValue) mapping;
        Map<String, Value> entries = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            if (isWanted.test(all.name(i)) && !POSITION.matcher(all.name(i)).matches()) {
                entries.put(all.name(i), all.value(i));
            }
        }
        return entries;
    }
}
