package org.runoff.cli.internal.install;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.ServiceCaller;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.runoff.core.internal.InputException;

/** Changes the running product, as Help > Install New Software does. The change takes effect at the next start. */
final class Installer {

    private static final String FEATURE_SUFFIX = ".feature.group";

    private final IProvisioningAgent agent;
    private final IProfile profile;

    private Installer(IProvisioningAgent agent, IProfile profile) {
        this.agent = agent;
        this.profile = profile;
    }

    static Installer ofThisProduct() {
        return new ServiceCaller<>(IProvisioningAgent.class, IProvisioningAgent.class)
                .current()
                .flatMap(agent -> Optional.ofNullable(agent.getService(IProfileRegistry.class))
                        .map(profiles -> profiles.getProfile(IProfileRegistry.SELF))
                        .map(profile -> new Installer(agent, profile)))
                .orElseThrow(() -> new InputException(
                        "This Runoff has no record of what is installed in it. Unpack its archive again."));
    }

    /** Installs the site's newest version of a feature, and says what was done. */
    String install(URI site, String feature) {
        IQueryable<IInstallableUnit> offer = load(site);
        IInstallableUnit unit = newest(offer, feature)
                .orElseThrow(() -> new InputException(
                        "The site has no feature '" + feature + "'. Choose one of " + featuresOf(offer) + "."));
        Optional<IInstallableUnit> installed = newest(profile, feature);
        if (installed.isPresent() && installed.get().getVersion().compareTo(unit.getVersion()) >= 0) {
            return describe(installed.get()) + " is installed, and the site has nothing newer.";
        }
        List<IInstallableUnit> units = new ArrayList<>(List.of(unit));
        if (QueryUtil.isProduct(unit)) {
            units.addAll(otherUpdates(offer, unit));
        }
        provision(site, units);
        return (installed.isPresent() ? "Updated to " : "Installed ") + describe(units) + ".";
    }

    /** The optional features use the product's internal packages, so they move with it. */
    private List<IInstallableUnit> otherUpdates(IQueryable<IInstallableUnit> offer, IInstallableUnit product) {
        return profile.query(new UserVisibleRootQuery(), null).stream()
                .filter(root -> !root.getId().equals(product.getId()))
                .flatMap(root -> newest(offer, root.getId()).filter(newer -> newer.compareTo(root) > 0).stream())
                .sorted()
                .toList();
    }

    /** Loading a site also adds it to those that Help > Check for Updates looks at. */
    private IQueryable<IInstallableUnit> load(URI site) {
        try {
            IQueryable<IInstallableUnit> units =
                    agent.getService(IMetadataRepositoryManager.class).loadRepository(site, null);
            agent.getService(IArtifactRepositoryManager.class).loadRepository(site, null);
            return units;
        } catch (ProvisionException e) {
            throw new InputException("Cannot read the update site " + site + ". " + reasons(e.getStatus())
                    + " Name the folder, zip file or address that holds the site's content.jar.");
        }
    }

    private void provision(URI site, List<IInstallableUnit> units) {
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories(site);
        context.setArtifactRepositories(site);
        InstallOperation operation = new InstallOperation(new ProvisioningSession(agent), units);
        operation.setProvisioningContext(context);

        IStatus status = operation.resolveModal(new NullProgressMonitor());
        if (!status.matches(IStatus.ERROR | IStatus.CANCEL)) {
            status = operation.getProvisioningJob(new NullProgressMonitor()).runModal(new NullProgressMonitor());
        }
        if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
            throw new InputException(
                    describe(units) + " cannot be installed, so nothing was changed. " + reasons(status));
        }
    }

    private static Optional<IInstallableUnit> newest(IQueryable<IInstallableUnit> units, String feature) {
        return groups(units)
                .filter(unit -> unit.getId().equals(feature) || unit.getId().equals(feature + FEATURE_SUFFIX))
                .max(IInstallableUnit::compareTo);
    }

    private static Stream<IInstallableUnit> groups(IQueryable<IInstallableUnit> units) {
        return units.query(QueryUtil.createIUGroupQuery(), null).stream();
    }

    private static String featuresOf(IQueryable<IInstallableUnit> units) {
        return groups(units).map(Installer::idOf).distinct().sorted().collect(Collectors.joining(", "));
    }

    private static String idOf(IInstallableUnit unit) {
        String id = unit.getId();
        return id.endsWith(FEATURE_SUFFIX) ? id.substring(0, id.length() - FEATURE_SUFFIX.length()) : id;
    }

    private static String describe(List<IInstallableUnit> units) {
        return units.stream().map(Installer::describe).collect(Collectors.joining(" and "));
    }

    private static String describe(IInstallableUnit unit) {
        return idOf(unit) + " " + unit.getVersion();
    }

    private static String reasons(IStatus status) {
        return Stream.concat(
                        Stream.of(status.getMessage()),
                        Stream.of(status.getChildren()).map(Installer::reasons))
                .collect(Collectors.joining(" "));
    }
}
