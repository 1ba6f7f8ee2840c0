package dev.grazer.cli;

import picocli.CommandLine.Command;

@Command(
        name = "user",
        description =
                "Manages who may log in to a served store. Changes take effect at once, also in a running server.",
        subcommands = {UserAddCommand.class, UserRoleCommand.class, UserRemoveCommand.class, UserListCommand.class},
        footer = {"", "Example:", "  grazer user add ada"})
final class UserCommand {}
