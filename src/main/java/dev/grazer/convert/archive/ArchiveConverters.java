package dev.grazer.convert.archive;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

public final class ArchiveConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of(
                ConverterType.builtIn(ZipFileConverter::new, "ZipFile"),
                ConverterType.builtIn(TarFileConverter::new, "TarFile"),
                ConverterType.builtIn(CrateConverter::new, "ROCrate"),
                ConverterType.builtIn(CrateConverter::new, "ELNFile"),
                ConverterType.builtIn(CrateEntityConverter::new, "ROCrateEntity"));
    }
}
