package dev.grazer.convert.header.image;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.ExifGPSTagSet;
import javax.imageio.plugins.tiff.ExifInteroperabilityTagSet;
import javax.imageio.plugins.tiff.ExifTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import org.jspecify.annotations.Nullable;

/** The names of TIFF and EXIF tags. Most come from the JDK's tables; a tag that has none is named by its number. */
final class TagNames {
    static final int SUB_PAGES = 330;
    static final int XMP = 700;
    static final int EXIF = 34665;
    static final int GPS = 34853;
    static final int INTEROPERABILITY = 40965;

    /** Tags that came after the JDK's tables, or that are better known by another name. */
    private static final Map<Integer, String> LATER = Map.ofEntries(
            Map.entry(SUB_PAGES, "SubIFDs"),
            Map.entry(XMP, "XMP"),
            Map.entry(GPS, "GPSInfo"),
            Map.entry(INTEROPERABILITY, "Interoperability"),
            Map.entry(34864, "SensitivityType"),
            Map.entry(36880, "OffsetTime"),
            Map.entry(36881, "OffsetTimeOriginal"),
            Map.entry(36882, "OffsetTimeDigitized"),
            Map.entry(40960, "FlashpixVersion"),
            Map.entry(40962, "ExifImageWidth"),
            Map.entry(40963, "ExifImageHeight"),
            Map.entry(42032, "CameraOwnerName"),
            Map.entry(42033, "BodySerialNumber"),
            Map.entry(42034, "LensSpecification"),
            Map.entry(42035, "LensMake"),
            Map.entry(42036, "LensModel"),
            Map.entry(42037, "LensSerialNumber"));

    private static final Map<Integer, String> OF_IMAGES = new ConcurrentHashMap<>();

    private TagNames() {}

    /** The name of a tag in the directory that another tag leads to; 0 stands for a page. */
    static String of(int tag, int directory) {
        String name = switch (directory) {
            case GPS -> in(ExifGPSTagSet.getInstance(), tag);
            case INTEROPERABILITY -> in(ExifInteroperabilityTagSet.getInstance(), tag);
            default ->
                OF_IMAGES.computeIfAbsent(
                        tag, unused -> Objects.requireNonNullElse(ofImage(tag), Integer.toString(tag)));
        };
        return name != null ? name : Integer.toString(tag);
    }

    private static @Nullable String ofImage(int tag) {
        String name = LATER.get(tag);
        name = name != null ? name : in(BaselineTIFFTagSet.getInstance(), tag);
        name = name != null ? name : in(ExifTIFFTagSet.getInstance(), tag);
        return name != null ? name : in(GeoTIFFTagSet.getInstance(), tag);
    }

    private static @Nullable String in(TIFFTagSet tags, int number) {
        TIFFTag tag = tags.getTag(number);
        return tag == null ? null : tag.getName();
    }
}
