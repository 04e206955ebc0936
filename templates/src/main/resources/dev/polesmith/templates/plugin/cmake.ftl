<#-- What the three hosts' CMake files share. -->
<#macro top what setting headers package language>
# Builds every ${what} in this folder, and installs it for the current user:
#
#   cmake -S . -B build -D${setting}=<${headers}>
#   cmake --build build --config Release
#   cmake --install build
#
# On Debian the package ${package} has the headers, and ${setting} may be left out.
# `polesmith install` does the same without CMake.
#
# ${mark}. Your edits are safe from `polesmith generate`.

cmake_minimum_required(VERSION 3.15)
project(PolesmithPlugins ${language})

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
if(NOT MSVC)
  # These let the compiler use SIMD, and change no result.
  add_compile_options(-fno-trapping-math -fno-math-errno)
endif()
</#macro>

<#-- The folder where the host looks, unless the user names another. -->
<#macro prefix windows mac linux>
if(CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT)
  if(WIN32)
    file(TO_CMAKE_PATH "${windows}" folder)
  elseif(APPLE)
    set(folder "$ENV{HOME}/${mac}")
  else()
    set(folder "$ENV{HOME}/${linux}")
  endif()
<#nested>
  set(CMAKE_INSTALL_PREFIX "${r"${folder}"}" CACHE PATH "Where to install" FORCE)
endif()
</#macro>
