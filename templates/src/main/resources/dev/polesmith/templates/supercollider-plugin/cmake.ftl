# Builds every plugin in this folder, and installs it with its class for the current user:
#
#   cmake -S . -B build -DSC_PATH=<SuperCollider's source or headers>
#   cmake --build build --config Release
#   cmake --install build
#
# On Debian the package supercollider-dev has the headers, and SC_PATH may be left out.
#
# ${mark}. Your edits are safe from `polesmith generate`.

cmake_minimum_required(VERSION 3.15)
project(PolesmithPlugins CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

<#noparse>
find_path(SC_HEADERS plugin_interface/SC_PlugIn.h HINTS ${SC_PATH} PATH_SUFFIXES include SuperCollider)
if(NOT SC_HEADERS)
  message(FATAL_ERROR "SuperCollider's headers were not found. Name their folder with -DSC_PATH.")
endif()

if(CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT)
  if(WIN32)
    set(user_data "$ENV{LOCALAPPDATA}")
  elseif(APPLE)
    set(user_data "$ENV{HOME}/Library/Application Support")
  else()
    set(user_data "$ENV{HOME}/.local/share")
  endif()
  set(CMAKE_INSTALL_PREFIX "${user_data}/SuperCollider/Extensions" CACHE PATH "Where to install" FORCE)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
  get_filename_component(plugin ${source} NAME_WE)
  add_library(${plugin} MODULE ${source})
  target_compile_features(${plugin} PRIVATE cxx_std_17)
  target_include_directories(${plugin} PRIVATE ${SC_HEADERS}/plugin_interface ${SC_HEADERS}/common)
  set_target_properties(${plugin} PROPERTIES PREFIX "")
  if(WIN32 OR APPLE)
    set_target_properties(${plugin} PROPERTIES SUFFIX ".scx")
  endif()
  install(TARGETS ${plugin} DESTINATION ${plugin})
  install(FILES ${plugin}.sc DESTINATION ${plugin})
endforeach()
</#noparse>
