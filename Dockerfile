FROM python:3.11-slim AS build
RUN python -m venv /opt/omii
COPY requirements.txt /source/
RUN /opt/omii/bin/pip install --no-cache-dir -r /source/requirements.txt
COPY . /source/
RUN /opt/omii/bin/pip install --no-cache-dir --no-deps /source

FROM python:3.11-slim
# The number is fixed, so that machines sharing the data folder agree on its owner.
RUN useradd --uid 10001 --user-group --create-home omii && install -d -o omii -g omii -m 700 /data /backups
COPY --from=build /opt/omii /opt/omii
ENV PATH=/opt/omii/bin:$PATH OMII_DATA_DIR=/data PYTHONUNBUFFERED=1
USER omii
WORKDIR /home/omii
VOLUME /data
EXPOSE 8000
CMD ["omii", "serve", "--host", "0.0.0.0"]
