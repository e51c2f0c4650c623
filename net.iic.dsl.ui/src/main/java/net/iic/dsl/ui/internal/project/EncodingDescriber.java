package net.iic.dsl.ui.internal.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;

import net.iic.engine.format.InputException;
import net.iic.engine.format.TextFiles;

/** Tells Eclipse the encoding in which a {@code .pn} file reads as it does on the command line. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final List<String> UNICODE = List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "UTF-32LE");
    private static final String LEGACY = "windows-1252";
    private static final int SAMPLE_BYTES = 4 << 20;
    /** The sample may end within a character. */
    private static final int DOUBTFUL_TAIL = 4;

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            byte[] sample = contents.readNBytes(SAMPLE_BYTES);
            byte[] mark = IContentDescription.BOM_UTF_8;
            if (Arrays.equals(Arrays.copyOf(sample, mark.length), mark)) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
            } else if (description.isRequested(IContentDescription.CHARSET)) {
                description.setProperty(IContentDescription.CHARSET, encodingOf(sample));
            }
        }
        return VALID;
    }

    /** Text that is being saved gets no encoding here, so it gets the content type's: UTF-8. */
    @Override
    public int describe(Reader contents, IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    private static String encodingOf(byte[] sample) {
        String text;
        try {
            text = TextFiles.read("", new ByteArrayInputStream(sample));
        } catch (InputException noText) {
            return LEGACY;
        }
        int compared = text.length() - (sample.length == SAMPLE_BYTES ? DOUBTFUL_TAIL : 0);
        return UNICODE.stream()
                .filter(name -> text.regionMatches(0, new String(sample, Charset.forName(name)), 0, compared))
                .findFirst().orElse(LEGACY);
    }
}
