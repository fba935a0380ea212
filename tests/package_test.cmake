# Installs BUILD into a fresh prefix, runs the installed program, and builds and runs EXAMPLE with it.
set(prefix ${BUILD}/package-test)
file(REMOVE_RECURSE ${prefix})
set(ENV{PATH} ${prefix}/bin:$ENV{PATH})

function(expect pattern)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
    if(NOT output MATCHES "${pattern}")
        message(FATAL_ERROR "${ARGN} printed no \"${pattern}\":\n${output}")
    endif()
endfunction()

expect("blockhub-cli.1" ${CMAKE_COMMAND} --install ${BUILD} --prefix ${prefix})
expect("blockhub-cli ${VERSION}" ${prefix}/bin/blockhub-cli --version)
expect("MIPs optimal" ${prefix}/bin/blockhub-cli hubs sample:random-12-1 -p 2 --method spatial)
expect("Generating done" ${CMAKE_COMMAND} -S ${EXAMPLE} -B ${prefix}/example -G ${GENERATOR}
       -D CMAKE_PREFIX_PATH=${prefix} -D CMAKE_CXX_COMPILER=${COMPILER} -D "CMAKE_CXX_FLAGS=${FLAGS}")
expect("Linking" ${CMAKE_COMMAND} --build ${prefix}/example)
expect("^8 blocks, bound [-0-9.]+, converged" ${prefix}/example/example)
file(REMOVE_RECURSE ${prefix})
