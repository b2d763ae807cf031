"""For the WORKSPACE of a project that uses rurcert."""

def _shim(context):
    shims = context.path(Label("//:WORKSPACE")).dirname.get_child("tools").get_child("shims")
    for entry in shims.get_child(context.name).readdir():
        context.symlink(entry, entry.basename)

_shim_repository = repository_rule(implementation = _shim, local = True)

def rurcert_offline_shims():
    """Stands in for the three repositories that Bazel 4 would download, unless they are declared."""
    for name in ["rules_cc", "rules_java", "remote_coverage_tools"]:
        if not native.existing_rule(name):
            _shim_repository(name = name)
