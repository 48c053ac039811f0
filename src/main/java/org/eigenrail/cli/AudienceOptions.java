package org.eigenrail.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Network;
import org.eigenrail.network.days.Imprint;
import org.eigenrail.report.Language;
import org.eigenrail.report.Logo;
import org.eigenrail.report.sheet.Audience;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say whom sheets for the public are for, and who publishes them. Each goes before what the file says. */
final class AudienceOptions {
    @Option(
            names = "--language",
            paramLabel = "LANGUAGE",
            description = "en, de, fr, nl, es, id or ja; or a .properties file of your own.")
    private @Nullable String language;

    @Option(names = "--12-hour", description = "Write times with am and pm.")
    private boolean twelveHours;

    @Option(names = "--operator", paramLabel = "NAME", description = "The operator's name, for the head of each page.")
    private @Nullable String operator;

    @Option(names = "--logo", paramLabel = "PICTURE", description = "The operator's logo, as PNG or JPEG.")
    private @Nullable Path logo;

    @Option(
            names = "--site-url",
            paramLabel = "URL",
            description = "Where the website is served. Each poster gets a QR code for its stop's page.")
    private @Nullable String website;

    boolean isUsed() {
        return language != null || twelveHours || operator != null || logo != null || website != null;
    }

    Audience get(Network network) throws FileProblem {
        Imprint saved = network.imprint();
        Imprint imprint = FileCommand.option(
                        "--site-url", requireNonNullElse(website, saved.website()), saved::withWebsite)
                .withOperator(requireNonNullElse(operator, saved.operator()))
                .withLogo(logo == null ? saved.logo() : Logo.read(logo));
        return Audience.of(
                network, imprint, language == null ? Language.ENGLISH : Language.named(language), twelveHours);
    }
}
