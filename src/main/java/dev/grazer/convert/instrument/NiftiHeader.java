package dev.grazer.convert.instrument;

import static java.util.Objects.requireNonNull;

import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.convert.header.HeaderValues.NumberKind;
import dev.grazer.text.InputException;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The header of NIfTI 1 and 2, which is a fixed row of fields. */
final class NiftiHeader {
    private static final int SIZE_1 = 348;
    private static final int SIZE_2 = 540;
    private static final int MOST_AXES = 7;

    /** A field without a kind is a text. */
    private record NiftiField(String name, @Nullable NumberKind kind, int width, int count) {}

    /** Each field is its name, then i, u, f or s for its kind, its bytes, and how often it repeats. */
    private static final List<NiftiField> VERSION_1 = fields("""
            sizeof_hdr:i4 data_type:s10 db_name:s18 extents:i4 session_error:i2 regular:s1 dim_info:u1 dim:i2*8
            intent_p1:f4 intent_p2:f4 intent_p3:f4 intent_code:i2 datatype:i2 bitpix:i2 slice_start:i2 pixdim:f4*8
            vox_offset:f4 scl_slope:f4 scl_inter:f4 slice_end:i2 slice_code:u1 xyzt_units:u1 cal_max:f4 cal_min:f4
            slice_duration:f4 toffset:f4 glmax:i4 glmin:i4 descrip:s80 aux_file:s24 qform_code:i2 sform_code:i2
            quatern_b:f4 quatern_c:f4 quatern_d:f4 qoffset_x:f4 qoffset_y:f4 qoffset_z:f4
            srow_x:f4*4 srow_y:f4*4 srow_z:f4*4 intent_name:s16 magic:s4""");

    private static final List<NiftiField> VERSION_2 = fields("""
            sizeof_hdr:i4 magic:s8 datatype:i2 bitpix:i2 dim:i8*8 intent_p1:f8 intent_p2:f8 intent_p3:f8 pixdim:f8*8
            vox_offset:i8 scl_slope:f8 scl_inter:f8 cal_max:f8 cal_min:f8 slice_duration:f8 toffset:f8
            slice_start:i8 slice_end:i8 descrip:s80 aux_file:s24 qform_code:i4 sform_code:i4
            quatern_b:f8 quatern_c:f8 quatern_d:f8 qoffset_x:f8 qoffset_y:f8 qoffset_z:f8
            srow_x:f8*4 srow_y:f8*4 srow_z:f8*4 slice_code:i4 xyzt_units:i4 intent_code:i4 intent_name:s16
            dim_info:u1 unused_str:s15""");

    private NiftiHeader() {}

    private static List<NiftiField> fields(String layout) {
        return Pattern.compile("(\\w+):(\\w)(\\d+)(?:\\*(\\d))?")
                .matcher(layout)
                .results()
                .map(field -> new NiftiField(
                        field.group(1),
                        Map.of("i", NumberKind.SIGNED, "u", NumberKind.UNSIGNED, "f", NumberKind.FLOAT)
                                .get(field.group(2)),
                        Integer.parseInt(field.group(3)),
                        field.group(4) == null ? 1 : Integer.parseInt(field.group(4))))
                .toList();
    }

    static MappingValue read(HeaderInput input) throws IOException {
        input.order(input.peek(1)[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        long size = input.unsigned(4);
        if (size != SIZE_1 && size != SIZE_2) {
            throw input.damaged("sizeof_hdr is " + size);
        }
        input.seek(0);
        Map<String, Value> header = new LinkedHashMap<>();
        for (NiftiField field : size == SIZE_1 ? VERSION_1 : VERSION_2) {
            header.put(
                    field.name(),
                    field.kind() == null
                            ? Value.of(HeaderValues.text(input.bytes(field.width()))
                                    .split("\0", 2)[0])
                            : HeaderValues.numbers(input, field.kind(), field.width(), field.count()));
        }
        if (!requireNonNull(header.get("magic")).text().matches("n[+i][12]")) {
            throw new InputException("lacks the mark of NIfTI: it seems to be an Analyze header, or is damaged");
        }
        checkAxes(((ListValue) requireNonNull(header.get("dim"))).items(), input);
        return MappingValue.of(header);
    }

    /** FreeSurfer writes -1 for a first axis that is too long for version 1. */
    private static void checkAxes(List<Value> dim, HeaderInput input) {
        long[] lengths = dim.stream()
                .mapToLong(length -> ((IntegerValue) length).longValue())
                .toArray();
        if (lengths[0] < 0
                || lengths[0] > MOST_AXES
                || LongStream.of(lengths).limit(lengths[0] + 1).anyMatch(length -> length < -1)) {
            throw input.damaged("dim is " + Arrays.toString(lengths));
        }
    }
}
