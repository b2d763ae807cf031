"""A rule for the Debian package, whose file name depends on the architecture."""

def _deb(context):
    version, architecture = context.attr.version, context.attr.architecture
    package = context.actions.declare_file("rurcert_%s_%s.deb" % (version, architecture))
    arguments = [package.path, version, architecture]
    for source, destination in context.attr.files.items():
        arguments += [source.files.to_list()[0].path, destination]
    context.actions.run(
        executable = context.file._builder,
        arguments = arguments,
        inputs = context.files.files,
        outputs = [package],
        use_default_shell_env = True,
        mnemonic = "Deb",
    )
    return [DefaultInfo(files = depset([package]))]

deb = rule(
    implementation = _deb,
    attrs = {
        "version": attr.string(mandatory = True),
        "architecture": attr.string(mandatory = True),
        "files": attr.label_keyed_string_dict(
            allow_files = True,
            doc = "Where each file goes. @LIB@ stands for the architecture's library folder.",
        ),
        "_builder": attr.label(default = "//tools:package/build_deb.sh", allow_single_file = True),
    },
)
