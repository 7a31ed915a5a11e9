# Runs any service, or the whole venue. See docs/deploy.md.

FROM python:3.11-bookworm AS build
SHELL ["/bin/bash", "-o", "pipefail", "-c"]
# Older pips apply the first to the build's own tools too, and newer ones need the second.
ENV PIP_CONSTRAINT=/source/requirements.lock \
    PIP_BUILD_CONSTRAINT=/source/requirements.lock \
    PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /source
COPY . .
# A failed compilation would fall back to pure Python, so the last step looks.
RUN pip wheel --no-cache-dir --no-deps --wheel-dir /wheels . \
    && python -m venv --without-pip /opt/wattle \
    && pip --python /opt/wattle/bin/python install --no-cache-dir /wheels/*.whl \
    && /opt/wattle/bin/wattle --version | grep compiled

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /data wattle \
    && install --directory --owner wattle --group wattle /data
COPY --from=build /opt/wattle /opt/wattle
ENV PATH=/opt/wattle/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    WATTLE_DATA=/data \
    WATTLE_HOST=0.0.0.0
USER 10001:10001
WORKDIR /data
ENTRYPOINT ["wattle"]
CMD ["up"]
