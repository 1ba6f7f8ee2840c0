package dev.grazer.convert.instrument;

import static dev.grazer.convert.header.HeaderValues.hasAt;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.convert.hdf5.Netcdf4Header;
import dev.grazer.convert.header.HeaderFormat;
import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.dicom.DicomHeader;
import dev.grazer.convert.header.image.JpegHeader;
import dev.grazer.convert.header.image.PngHeader;
import dev.grazer.convert.header.image.TiffHeader;
import dev.grazer.text.value.MappingValue;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats that Grazer knows by itself. A format's reader, and its library, load when a file needs them. */
public enum BuiltInFormat {
    // DICOM comes first, since the start of a slide scan is that of a TIFF file too.
    DICOM("DICOM"),
    TIFF("TIFF"),
    JPEG("JPEG"),
    PNG("PNG"),
    NIFTI("NIfTI"),
    NETCDF("NetCDF"),
    FITS("FITS");

    static final String HDF5 = "\u0089HDF\r\n\u001a\n";

    private final String label;

    BuiltInFormat(String label) {
        this.label = label;
    }

    /** The format of a file that starts so. Any HDF5 file may be NetCDF. */
    public static Optional<BuiltInFormat> of(byte[] start) {
        for (BuiltInFormat format : values()) {
            if (format.recognises(start)) {
                return Optional.of(format);
            }
        }
        return isBareDicom(start) ? Optional.of(DICOM) : Optional.empty();
    }

    private boolean recognises(byte[] start) {
        return switch (this) {
            case DICOM -> hasAt(start, 128, "DICM");
            case TIFF ->
                hasAt(start, 0, "II*\0")
                        || hasAt(start, 0, "MM\0*")
                        || hasAt(start, 0, "II+\0")
                        || hasAt(start, 0, "MM\0+");
            case JPEG -> hasAt(start, 0, "\u00ff\u00d8\u00ff");
            case PNG -> hasAt(start, 0, "\u0089PNG\r\n\u001a\n");
            case NIFTI ->
                hasAt(start, 0, "\\\1\0\0")
                        || hasAt(start, 0, "\0\0\1\\")
                        || hasAt(start, 4, "n+2\0")
                        || hasAt(start, 4, "ni2\0");
            case NETCDF ->
                hasAt(start, 0, "CDF\1")
                        || hasAt(start, 0, "CDF\2")
                        || hasAt(start, 0, "CDF\5")
                        || hasAt(start, 0, HDF5);
            case FITS -> hasAt(start, 0, "SIMPLE  =");
        };
    }

    /** Old files have no mark, and start with an early element of group 2 or 8 whose value is short. */
    private static boolean isBareDicom(byte[] start) {
        boolean isLittle = (hasAt(start, 0, "\b\0") || hasAt(start, 0, "\2\0")) && hasAt(start, 3, "\0");
        boolean isBig = hasAt(start, 0, "\0\b\0");
        boolean namesKind = Stream.of("UL", "CS", "UI", "DA", "OB").anyMatch(kind -> hasAt(start, 4, kind));
        return start.length >= 16
                && (namesKind ? isLittle || isBig : isLittle && start[4] != 0 && hasAt(start, 5, "\0\0\0"));
    }

    HeaderFormat asFormat() {
        return new HeaderFormat() {
            @Override
            public String name() {
                return label;
            }

            @Override
            public boolean recognises(byte[] start) {
                return BuiltInFormat.this.recognises(start);
            }

            @Override
            public MappingValue read(HeaderInput input) throws IOException {
                return switch (BuiltInFormat.this) {
                    case DICOM -> DicomHeader.read(input);
                    case TIFF -> TiffHeader.read(input);
                    case JPEG -> JpegHeader.read(input);
                    case PNG -> PngHeader.read(input);
                    case NIFTI -> NiftiHeader.read(input);
                    case NETCDF ->
                        hasAt(input.peek(HDF5.length()), 0, HDF5)
                                ? Netcdf4Header.read(input.file())
                                        .orElseThrow(() -> OtherFormats.refusal(HDF5.getBytes(ISO_8859_1)))
                                : Netcdf3Header.read(input);
                    case FITS -> FitsHeader.read(input);
                };
            }
        };
    }
}
