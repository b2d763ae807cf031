// Boost.MPI includes <mpi.h>, which Debian keeps in a folder of its own. This spares the build a
// path that depends on the architecture.
#define OMPI_SKIP_MPICXX
#include <mpi/mpi.h>
