package net.iic.acceptance;

import static net.iic.acceptance.Build.PROJECT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;

import net.iic.releng.Bundle;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class UpdateSiteIT {
    private static final String FEATURE = "//unit[@id='net.iic.feature.feature.group']";

    @Test
    void theFeatureIsListedInACategory() throws Exception {
        assertEquals("net.iic.feature.feature.group", metadata(
                "//unit[properties/property/@name='org.eclipse.equinox.p2.type.category']//required/@name"));
    }

    @Test
    void theInstallDialogHasADescriptionAndALicence() throws Exception {
        assertFalse(metadata(FEATURE + "//property[@name='org.eclipse.equinox.p2.description']/@value").isBlank());
        assertTrue(metadata(FEATURE + "//license").contains("Eclipse Public License 2.0"));
    }

    @Test
    void theFeaturePinsOnlyOurOwnBundles() throws Exception {
        assertEquals("4", metadata("count(" + FEATURE + "//required[starts-with(@name, 'net.iic.')"
                + " and @name != 'net.iic.feature.feature.jar'])"));
        assertEquals("", metadata(FEATURE + "//required[not(starts-with(@name, 'net.iic.'))]/@name"));
    }

    @Test
    void theNoticesNameEveryLibraryOnTheSite() throws IOException {
        List<String> prefixes = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(PROJECT.site().resolve("THIRD-PARTY.md")))
                .results().map(match -> match.group(1)).toList();

        assertEquals(List.of(), PROJECT.bundles("net.iic.updatesite").stream()
                .filter(bundle -> !Repositories.isOurs(bundle))
                .map(Bundle::name)
                .filter(name -> prefixes.stream().noneMatch(name::startsWith))
                .toList());
    }

    private static String metadata(String path) throws Exception {
        try (FileSystem jar = FileSystems.newFileSystem(PROJECT.site().resolve("content.jar"))) {
            Document content = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                    .parse(Files.newInputStream(jar.getPath("content.xml")));
            return XPathFactory.newDefaultInstance().newXPath().evaluate(path, content);
        }
    }
}
