package dev.grazer.convert;

import dev.grazer.cfood.Registry;
import dev.grazer.text.Digest;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.transform.TransformerType;
import java.nio.file.Path;

/**
 * What all nodes of a cfood share while it is loaded.
 *
 * @param cfood the cfood's file
 * @param workingDirectory what relative paths on the command line start from
 * @param transformers the functions that this cfood can name
 * @param setup takes all that the records depend on besides the data, such as the content of a schema file
 */
public record CfoodContext(
        UserFile cfood,
        Path workingDirectory,
        Registry<TransformerType> transformers,
        Digest setup,
        Warnings warnings) {}
